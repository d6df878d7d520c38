<?xml version="1.0"?>
<!-- CERTIFIED with assumptions allowed: assumptions are allowed
     a -> b  relative to  b -> a -->
<certificationProblem>
  <cpfVersion>3.0</cpfVersion>
  <lookupTables/>
  <input>
    <trsInput>
      <trs>
        <rules><rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule></rules>
      </trs>
      <relativeRules>
        <rules><rule><funapp><name>b</name></funapp><funapp><name>a</name></funapp></rule></rules>
      </relativeRules>
    </trsInput>
  </input>
  <property><termination/></property>
  <answer><no/></answer>
  <proof>
    <relativeNonterminationProof>
      <nonterminationAssumption>
        <trsInput>
          <trs>
            <rules><rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule></rules>
          </trs>
          <relativeRules>
            <rules><rule><funapp><name>b</name></funapp><funapp><name>a</name></funapp></rule></rules>
          </relativeRules>
        </trsInput>
      </nonterminationAssumption>
    </relativeNonterminationProof>
  </proof>
</certificationProblem>
