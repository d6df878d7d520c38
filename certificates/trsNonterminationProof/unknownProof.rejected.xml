<?xml version="1.0"?>
<!-- REJECTED (assumption): assumptions are not allowed
     a -> b -->
<certificationProblem>
  <cpfVersion>3.0</cpfVersion>
  <lookupTables/>
  <input>
    <trsInput>
      <trs>
        <rules><rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule></rules>
      </trs>
    </trsInput>
  </input>
  <property><termination/></property>
  <answer><no/></answer>
  <proof>
    <trsNonterminationProof>
      <unknownProof>
        <description>a new technique</description>
        <trsInput>
          <trs>
            <rules><rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule></rules>
          </trs>
        </trsInput>
        <subProof>
          <trsInput><trs><rules/></trs></trsInput>
          <trsNonterminationProof><variableConditionViolated/></trsNonterminationProof>
        </subProof>
      </unknownProof>
    </trsNonterminationProof>
  </proof>
</certificationProblem>
