<?xml version="1.0"?>
<!-- REJECTED (rulesRemain): a rule remains
     a -> a -->
<certificationProblem>
  <cpfVersion>3.0</cpfVersion>
  <lookupTables/>
  <input>
    <trsInput>
      <trs>
        <rules><rule><funapp><name>a</name></funapp><funapp><name>a</name></funapp></rule></rules>
      </trs>
    </trsInput>
  </input>
  <property><termination/></property>
  <answer><yes/></answer>
  <proof><trsTerminationProof><rIsEmpty/></trsTerminationProof></proof>
</certificationProblem>
