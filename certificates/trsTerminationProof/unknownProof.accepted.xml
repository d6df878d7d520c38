<?xml version="1.0"?>
<!-- CERTIFIED with assumptions allowed: assumptions are allowed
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
  <answer><yes/></answer>
  <proof>
    <trsTerminationProof>
      <unknownProof>
        <description>a new technique</description>
        <trsInput>
          <trs>
            <rules><rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule></rules>
          </trs>
        </trsInput>
        <subProof>
          <trsInput><trs><rules/></trs></trsInput>
          <trsTerminationProof><rIsEmpty/></trsTerminationProof>
        </subProof>
        <subProof>
          <dpInput><trs><rules/></trs><dps><rules/></dps><minimal>true</minimal></dpInput>
          <dpProof><pIsEmpty/></dpProof>
        </subProof>
      </unknownProof>
    </trsTerminationProof>
  </proof>
</certificationProblem>
