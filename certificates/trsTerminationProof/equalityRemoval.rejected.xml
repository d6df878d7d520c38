<?xml version="1.0"?>
<!-- REJECTED (rulesRemain): a strict rule stays
     a -> a  relative to  b -> b -->
<certificationProblem>
  <cpfVersion>3.0</cpfVersion>
  <lookupTables/>
  <input>
    <trsInput>
      <trs>
        <rules><rule><funapp><name>a</name></funapp><funapp><name>a</name></funapp></rule></rules>
      </trs>
      <relativeRules>
        <rules><rule><funapp><name>b</name></funapp><funapp><name>b</name></funapp></rule></rules>
      </relativeRules>
    </trsInput>
  </input>
  <property><termination/></property>
  <answer><yes/></answer>
  <proof>
    <trsTerminationProof>
      <equalityRemoval><trsTerminationProof><rIsEmpty/></trsTerminationProof></equalityRemoval>
    </trsTerminationProof>
  </proof>
</certificationProblem>
