<?xml version="1.0"?>
<!-- CERTIFIED: no pairs
     pairs  none  with rules  a -> a -->
<certificationProblem>
  <cpfVersion>3.0</cpfVersion>
  <lookupTables/>
  <input>
    <dpInput>
      <trs>
        <rules><rule><funapp><name>a</name></funapp><funapp><name>a</name></funapp></rule></rules>
      </trs>
      <dps><rules/></dps>
      <minimal>true</minimal>
    </dpInput>
  </input>
  <property><termination/></property>
  <answer><yes/></answer>
  <proof><dpProof><pIsEmpty/></dpProof></proof>
</certificationProblem>
