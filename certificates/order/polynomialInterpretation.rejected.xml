<?xml version="1.0"?>
<!-- REJECTED (notStrictlyDecreasing): a square outgrows each multiple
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
          <type><polynomial><domain><naturals/></domain><degree>2</degree></polynomial></type>
          <interpret><name>f</name><arity>1</arity><sum><product><integer>9</integer><variable>1</variable></product><integer>9</integer></sum></interpret>
          <interpret><name>g</name><arity>1</arity><product><variable>1</variable><variable>1</variable></product></interpret>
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
