<?xml version="1.0"?>
<!-- CERTIFIED: an extra variable
     b -> c; a -> f(x) -->
<certificationProblem>
  <cpfVersion>3.0</cpfVersion>
  <lookupTables/>
  <input>
    <trsInput>
      <trs>
        <rules>
          <rule><funapp><name>b</name></funapp><funapp><name>c</name></funapp></rule>
          <rule><funapp><name>a</name></funapp><funapp><name>f</name><var>x</var></funapp></rule>
        </rules>
      </trs>
    </trsInput>
  </input>
  <property><termination/></property>
  <answer><no/></answer>
  <proof><trsNonterminationProof><variableConditionViolated/></trsNonterminationProof></proof>
</certificationProblem>
