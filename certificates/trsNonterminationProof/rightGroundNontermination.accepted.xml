<?xml version="1.0"?>
<!-- CERTIFIED: a right side embeds itself
     f(x) -> g(a); a -> f(b) -->
<certificationProblem>
  <cpfVersion>3.0</cpfVersion>
  <lookupTables/>
  <input>
    <trsInput>
      <trs>
        <rules>
          <rule>
            <funapp><name>f</name><var>x</var></funapp>
            <funapp><name>g</name><funapp><name>a</name></funapp></funapp>
          </rule>
          <rule>
            <funapp><name>a</name></funapp>
            <funapp><name>f</name><funapp><name>b</name></funapp></funapp>
          </rule>
        </rules>
      </trs>
    </trsInput>
  </input>
  <property><termination/></property>
  <answer><no/></answer>
  <proof><trsNonterminationProof><rightGroundNontermination/></trsNonterminationProof></proof>
</certificationProblem>
