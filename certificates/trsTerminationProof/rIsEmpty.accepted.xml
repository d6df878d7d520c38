<?xml version="1.0"?>
<!-- CERTIFIED: only weak rules, which may loop
       relative to  a -> a -->
<certificationProblem>
  <cpfVersion>3.0</cpfVersion>
  <lookupTables/>
  <input>
    <trsInput>
      <trs><rules/></trs>
      <relativeRules>
        <rules><rule><funapp><name>a</name></funapp><funapp><name>a</name></funapp></rule></rules>
      </relativeRules>
    </trsInput>
  </input>
  <property><termination/></property>
  <answer><yes/></answer>
  <proof><trsTerminationProof><rIsEmpty/></trsTerminationProof></proof>
</certificationProblem>
