<?xml version="1.0"?>
<!-- REJECTED (uncoveredConditionalPair): two rules overlap
     f(x) -> a | x == c; f(x) -> b | x == c -->
<certificationProblem>
  <cpfVersion>3.0</cpfVersion>
  <lookupTables/>
  <input>
    <ctrsInput>
      <ctrs>
        <conditionType><oriented/></conditionType>
        <rules>
          <rule>
            <funapp><name>f</name><var>x</var></funapp>
            <funapp><name>a</name></funapp>
            <conditions><condition><var>x</var><funapp><name>c</name></funapp></condition></conditions>
          </rule>
          <rule>
            <funapp><name>f</name><var>x</var></funapp>
            <funapp><name>b</name></funapp>
            <conditions><condition><var>x</var><funapp><name>c</name></funapp></condition></conditions>
          </rule>
        </rules>
      </ctrs>
    </ctrsInput>
  </input>
  <property><confluence/></property>
  <answer><yes/></answer>
  <proof><conditionalCrProof><almostOrthogonal/></conditionalCrProof></proof>
</certificationProblem>
