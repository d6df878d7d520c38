<?xml version="1.0"?>
<!-- REJECTED (mayBeJoinable): variables are not constants
     f(x) == z; f(y) == z  in  the empty system -->
<certificationProblem>
  <cpfVersion>3.0</cpfVersion>
  <lookupTables/>
  <input>
    <infeasibilityInput>
      <ctrs><conditionType><oriented/></conditionType><rules/></ctrs>
      <infeasibilityQuery>
        <rule><funapp><name>f</name><var>x</var></funapp><var>z</var></rule>
        <rule><funapp><name>f</name><var>y</var></funapp><var>z</var></rule>
      </infeasibilityQuery>
    </infeasibilityInput>
  </input>
  <property><infeasibility/></property>
  <answer><yes/></answer>
  <proof>
    <infeasibilityProof>
      <infeasibleRhssEqual>
        <funapp><name>f</name><var>x</var></funapp>
        <funapp><name>f</name><var>y</var></funapp>
        <var>z</var>
        <nonjoinabilityProof><nonjoinableTcap/></nonjoinabilityProof>
      </infeasibleRhssEqual>
    </infeasibilityProof>
  </proof>
</certificationProblem>
