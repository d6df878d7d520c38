<?xml version="1.0"?>
<!-- CERTIFIED: no rule has a condition
     f(x) -> x; a -> b -->
<certificationProblem>
  <cpfVersion>3.0</cpfVersion>
  <lookupTables/>
  <input>
    <ctrsInput>
      <ctrs>
        <conditionType><oriented/></conditionType>
        <rules>
          <rule><funapp><name>f</name><var>x</var></funapp><var>x</var></rule>
          <rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule>
        </rules>
      </ctrs>
    </ctrsInput>
  </input>
  <property><confluence/></property>
  <answer><yes/></answer>
  <proof>
    <conditionalCrProof>
      <unconditional><crProof><orthogonal/></crProof></unconditional>
    </conditionalCrProof>
  </proof>
</certificationProblem>
