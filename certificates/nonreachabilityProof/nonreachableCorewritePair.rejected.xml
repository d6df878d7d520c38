<?xml version="1.0"?>
<!-- REJECTED (notWeaklyDecreasing): a rule adds an s
     p(x) == s(x)  in  p(x) -> s(x) -->
<certificationProblem>
  <cpfVersion>3.0</cpfVersion>
  <lookupTables/>
  <input>
    <infeasibilityInput>
      <ctrs>
        <conditionType><oriented/></conditionType>
        <rules>
          <rule><funapp><name>p</name><var>x</var></funapp><funapp><name>s</name><var>x</var></funapp></rule>
        </rules>
      </ctrs>
      <infeasibilityQuery>
        <rule><funapp><name>p</name><var>x</var></funapp><funapp><name>s</name><var>x</var></funapp></rule>
      </infeasibilityQuery>
    </infeasibilityInput>
  </input>
  <property><infeasibility/></property>
  <answer><yes/></answer>
  <proof>
    <infeasibilityProof>
      <infeasibleEquation>
        <rule><funapp><name>p</name><var>x</var></funapp><funapp><name>s</name><var>x</var></funapp></rule>
        <nonreachabilityProof>
          <nonreachableCorewritePair>
            <interpretation>
              <type><polynomial><domain><naturals/></domain><degree>1</degree></polynomial></type>
              <interpret><name>s</name><arity>1</arity><sum><product><variable>1</variable></product><product><integer>1</integer></product></sum></interpret>
              <interpret><name>p</name><arity>1</arity><sum><product><variable>1</variable></product></sum></interpret>
            </interpretation>
          </nonreachableCorewritePair>
        </nonreachabilityProof>
      </infeasibleEquation>
    </infeasibilityProof>
  </proof>
</certificationProblem>
