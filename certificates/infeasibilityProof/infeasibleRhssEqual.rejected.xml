<?xml version="1.0"?>
<!-- REJECTED (unknownCondition): equal left sides prove nothing
     x == a; x == b  in  c -> a; c -> b -->
<certificationProblem>
  <cpfVersion>3.0</cpfVersion>
  <lookupTables/>
  <input>
    <infeasibilityInput>
      <ctrs>
        <conditionType><oriented/></conditionType>
        <rules>
          <rule><funapp><name>c</name></funapp><funapp><name>a</name></funapp></rule>
          <rule><funapp><name>c</name></funapp><funapp><name>b</name></funapp></rule>
        </rules>
      </ctrs>
      <infeasibilityQuery>
        <rule><var>x</var><funapp><name>a</name></funapp></rule>
        <rule><var>x</var><funapp><name>b</name></funapp></rule>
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
