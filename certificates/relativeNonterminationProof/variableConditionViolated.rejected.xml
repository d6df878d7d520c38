<?xml version="1.0"?>
<!-- REJECTED (variableConditionHolds): no strict rule
       relative to  c -> x -->
<certificationProblem>
  <cpfVersion>3.0</cpfVersion>
  <lookupTables/>
  <input>
    <trsInput>
      <trs><rules/></trs>
      <relativeRules>
        <rules><rule><funapp><name>c</name></funapp><var>x</var></rule></rules>
      </relativeRules>
    </trsInput>
  </input>
  <property><termination/></property>
  <answer><no/></answer>
  <proof>
    <relativeNonterminationProof><variableConditionViolated/></relativeNonterminationProof>
  </proof>
</certificationProblem>
