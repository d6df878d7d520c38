<?xml version="1.0"?>
<!-- CERTIFIED: the caps clash
     f(a) == z; g(x) == z  in  a -> b -->
<certificationProblem>
  <cpfVersion>3.0</cpfVersion>
  <lookupTables/>
  <input>
    <infeasibilityInput>
      <ctrs>
        <conditionType><oriented/></conditionType>
        <rules><rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule></rules>
      </ctrs>
      <infeasibilityQuery>
        <rule><funapp><name>f</name><funapp><name>a</name></funapp></funapp><var>z</var></rule>
        <rule><funapp><name>g</name><var>x</var></funapp><var>z</var></rule>
      </infeasibilityQuery>
    </infeasibilityInput>
  </input>
  <property><infeasibility/></property>
  <answer><yes/></answer>
  <proof>
    <infeasibilityProof>
      <infeasibleRhssEqual>
        <funapp><name>f</name><funapp><name>a</name></funapp></funapp>
        <funapp><name>g</name><var>x</var></funapp>
        <var>z</var>
        <nonjoinabilityProof><nonjoinableTcap/></nonjoinabilityProof>
      </infeasibleRhssEqual>
    </infeasibilityProof>
  </proof>
</certificationProblem>
