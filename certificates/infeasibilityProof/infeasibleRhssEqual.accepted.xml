<?xml version="1.0"?>
<!-- CERTIFIED: two constants have no common reduct
     a == x; b == x  in  the empty system -->
<certificationProblem>
  <cpfVersion>3.0</cpfVersion>
  <lookupTables/>
  <input>
    <infeasibilityInput>
      <ctrs><conditionType><oriented/></conditionType><rules/></ctrs>
      <infeasibilityQuery>
        <rule><funapp><name>a</name></funapp><var>x</var></rule>
        <rule><funapp><name>b</name></funapp><var>x</var></rule>
      </infeasibilityQuery>
    </infeasibilityInput>
  </input>
  <property><infeasibility/></property>
  <answer><yes/></answer>
  <proof>
    <infeasibilityProof>
      <infeasibleRhssEqual>
        <funapp><name>a</name></funapp>
        <funapp><name>b</name></funapp>
        <var>x</var>
        <nonjoinabilityProof><nonjoinableTcap/></nonjoinabilityProof>
      </infeasibleRhssEqual>
    </infeasibilityProof>
  </proof>
</certificationProblem>
