<?xml version="1.0"?>
<!-- REJECTED (rightSideEmbedsItself): a right side grows
     f(x,a) -> g(f(b,b)); b -> a -->
<certificationProblem>
  <cpfVersion>3.0</cpfVersion>
  <lookupTables/>
  <input>
    <trsInput>
      <trs>
        <rules>
          <rule>
            <funapp><name>f</name><var>x</var><funapp><name>a</name></funapp></funapp>
            <funapp><name>g</name><funapp><name>f</name><funapp><name>b</name></funapp><funapp><name>b</name></funapp></funapp></funapp>
          </rule>
          <rule><funapp><name>b</name></funapp><funapp><name>a</name></funapp></rule>
        </rules>
      </trs>
    </trsInput>
  </input>
  <property><termination/></property>
  <answer><yes/></answer>
  <proof><trsTerminationProof><rightGroundTermination/></trsTerminationProof></proof>
</certificationProblem>
