<?xml version="1.0"?>
<!-- REJECTED (orderOnlyForPairs): it is no order by itself
     f(x) -> g(x) -->
<certificationProblem>
  <cpfVersion>3.0</cpfVersion>
  <lookupTables/>
  <input>
    <trsInput>
      <trs>
        <rules>
          <rule><funapp><name>f</name><var>x</var></funapp><funapp><name>g</name><var>x</var></funapp></rule>
        </rules>
      </trs>
    </trsInput>
  </input>
  <property><termination/></property>
  <answer><yes/></answer>
  <proof>
    <trsTerminationProof>
      <ruleRemoval>
        <generalizedWeightedPathOrder>
          <precedenceList>
            <precedenceListEntry><name>f</name><arity>1</arity><precedence>1</precedence></precedenceListEntry>
          </precedenceList>
          <interpretation>
            <type><polynomial><domain><naturals/></domain><degree>1</degree></polynomial></type>
          </interpretation>
        </generalizedWeightedPathOrder>
        <trs>
          <rules>
            <rule><funapp><name>f</name><var>x</var></funapp><funapp><name>g</name><var>x</var></funapp></rule>
          </rules>
        </trs>
        <trsTerminationProof><rIsEmpty/></trsTerminationProof>
      </ruleRemoval>
    </trsTerminationProof>
  </proof>
</certificationProblem>
