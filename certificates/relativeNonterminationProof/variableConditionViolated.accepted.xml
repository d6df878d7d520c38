<?xml version="1.0"?>
<!-- CERTIFIED: a weak rule has an extra variable
     a -> b  relative to  b -> d; c -> x -->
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
          <rule><funapp><name>b</name></funapp><funapp><name>d</name></funapp></rule>
          <rule><funapp><name>c</name></funapp><var>x</var></rule>
        </rules>
      </relativeRules>
    </trsInput>
  </input>
  <property><termination/></property>
  <answer><no/></answer>
  <proof>
    <relativeNonterminationProof><variableConditionViolated/></relativeNonterminationProof>
  </proof>
</certificationProblem>
