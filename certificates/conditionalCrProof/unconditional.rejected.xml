<?xml version="1.0"?>
<!-- REJECTED (ruleHasConditions): a rule has a condition
     a -> b; f(x) -> c | x == a -->
<certificationProblem>
  <cpfVersion>3.0</cpfVersion>
  <lookupTables/>
  <input>
    <ctrsInput>
      <ctrs>
        <conditionType><oriented/></conditionType>
        <rules>
          <rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule>
          <rule>
            <funapp><name>f</name><var>x</var></funapp>
            <funapp><name>c</name></funapp>
            <conditions><condition><var>x</var><funapp><name>a</name></funapp></condition></conditions>
          </rule>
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
