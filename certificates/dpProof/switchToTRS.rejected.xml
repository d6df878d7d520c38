<?xml version="1.0"?>
<!-- REJECTED (rulesRemain): strict pairs are strict rules
     pairs  F(x) -> F(x)  with rules  none -->
<certificationProblem>
  <cpfVersion>3.0</cpfVersion>
  <lookupTables/>
  <input>
    <dpInput>
      <trs><rules/></trs>
      <dps>
        <rules>
          <rule><funapp><name>F</name><var>x</var></funapp><funapp><name>F</name><var>x</var></funapp></rule>
        </rules>
      </dps>
      <minimal>true</minimal>
    </dpInput>
  </input>
  <property><termination/></property>
  <answer><yes/></answer>
  <proof>
    <dpProof><switchToTRS><trsTerminationProof><rIsEmpty/></trsTerminationProof></switchToTRS></dpProof>
  </proof>
</certificationProblem>
