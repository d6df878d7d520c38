<?xml version="1.0"?>
<!-- REJECTED (variableConditionHolds): well-formed rules
     f(x) -> x -->
<certificationProblem>
  <cpfVersion>3.0</cpfVersion>
  <lookupTables/>
  <input>
    <trsInput>
      <trs><rules><rule><funapp><name>f</name><var>x</var></funapp><var>x</var></rule></rules></trs>
    </trsInput>
  </input>
  <property><termination/></property>
  <answer><no/></answer>
  <proof><trsNonterminationProof><variableConditionViolated/></trsNonterminationProof></proof>
</certificationProblem>
