<?xml version="1.0"?>
<!-- REJECTED (notStrictlyDecreasing): a greater constant, but a smaller coefficient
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
        <interpretation>
          <type><polynomial><domain><naturals/></domain><degree>1</degree></polynomial></type>
          <interpret><name>f</name><arity>1</arity><sum><variable>1</variable><integer>9</integer></sum></interpret>
          <interpret><name>g</name><arity>1</arity><product><integer>2</integer><variable>1</variable></product></interpret>
        </interpretation>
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
