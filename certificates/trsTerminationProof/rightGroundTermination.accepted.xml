<?xml version="1.0"?>
<!-- CERTIFIED: each right side has finitely many reducts
     f(x,a) -> g(b,b); b -> a; g(a,x) -> f(b,c) -->
<certificationProblem>
  <cpfVersion>3.0</cpfVersion>
  <lookupTables/>
  <input>
    <trsInput>
      <trs>
        <rules>
          <rule>
            <funapp><name>f</name><var>x</var><funapp><name>a</name></funapp></funapp>
            <funapp><name>g</name><funapp><name>b</name></funapp><funapp><name>b</name></funapp></funapp>
          </rule>
          <rule><funapp><name>b</name></funapp><funapp><name>a</name></funapp></rule>
          <rule>
            <funapp><name>g</name><funapp><name>a</name></funapp><var>x</var></funapp>
            <funapp><name>f</name><funapp><name>b</name></funapp><funapp><name>c</name></funapp></funapp>
          </rule>
        </rules>
      </trs>
    </trsInput>
  </input>
  <property><termination/></property>
  <answer><yes/></answer>
  <proof><trsTerminationProof><rightGroundTermination/></trsTerminationProof></proof>
</certificationProblem>
