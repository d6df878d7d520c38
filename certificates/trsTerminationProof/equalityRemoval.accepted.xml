<?xml version="1.0"?>
<!-- CERTIFIED: a weak rule that changes nothing
     a -> b  relative to  f(x) -> f(x) -->
<certificationProblem>
  <cpfVersion>3.0</cpfVersion>
  <lookupTables/>
  <input>
    <trsInput>
      <trs>
        <rules><rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule></rules>
      </trs>
      <relativeRules>
        <rules>
          <rule><funapp><name>f</name><var>x</var></funapp><funapp><name>f</name><var>x</var></funapp></rule>
        </rules>
      </relativeRules>
    </trsInput>
  </input>
  <property><termination/></property>
  <answer><yes/></answer>
  <proof>
    <trsTerminationProof>
      <equalityRemoval>
        <trsTerminationProof><rightGroundTermination/></trsTerminationProof>
      </equalityRemoval>
    </trsTerminationProof>
  </proof>
</certificationProblem>
