<?xml version="1.0"?>
<!-- CERTIFIED: no overlaps
     f(x) -> z | g(x) == h(y), g(y) == z; g(a) -> h(a) -->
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
            <var>z</var>
            <conditions>
              <condition>
                <funapp><name>g</name><var>x</var></funapp>
                <funapp><name>h</name><var>y</var></funapp>
              </condition>
              <condition><funapp><name>g</name><var>y</var></funapp><var>z</var></condition>
            </conditions>
          </rule>
          <rule>
            <funapp><name>g</name><funapp><name>a</name></funapp></funapp>
            <funapp><name>h</name><funapp><name>a</name></funapp></funapp>
          </rule>
        </rules>
      </ctrs>
    </ctrsInput>
  </input>
  <property><confluence/></property>
  <answer><yes/></answer>
  <proof><conditionalCrProof><almostOrthogonal/></conditionalCrProof></proof>
</certificationProblem>
