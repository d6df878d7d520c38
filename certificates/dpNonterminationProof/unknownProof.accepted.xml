<?xml version="1.0"?>
<!-- CERTIFIED with assumptions allowed: assumptions are allowed
     pairs  F(a) -> F(b)  with rules  a -> b -->
<certificationProblem>
  <cpfVersion>3.0</cpfVersion>
  <lookupTables/>
  <input>
    <dpInput>
      <trs>
        <rules><rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule></rules>
      </trs>
      <dps>
        <rules>
          <rule>
            <funapp><name>F</name><funapp><name>a</name></funapp></funapp>
            <funapp><name>F</name><funapp><name>b</name></funapp></funapp>
          </rule>
        </rules>
      </dps>
      <minimal>true</minimal>
    </dpInput>
  </input>
  <property><termination/></property>
  <answer><no/></answer>
  <proof>
    <dpNonterminationProof>
      <unknownProof>
        <description>a new technique</description>
        <dpInput>
          <trs>
            <rules><rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule></rules>
          </trs>
          <dps>
            <rules>
              <rule>
                <funapp><name>F</name><funapp><name>a</name></funapp></funapp>
                <funapp><name>F</name><funapp><name>b</name></funapp></funapp>
              </rule>
            </rules>
          </dps>
          <minimal>true</minimal>
        </dpInput>
      </unknownProof>
    </dpNonterminationProof>
  </proof>
</certificationProblem>
