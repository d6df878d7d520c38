<?xml version="1.0"?>
<!-- REJECTED (notStrictlyDecreasing): the variable may be 0
     a -> f(a)  with the query  x -> a -->
<certificationProblem>
  <cpfVersion>3.0</cpfVersion>
  <lookupTables/>
  <input>
    <infeasibilityInput>
      <ctrs>
        <conditionType><oriented/></conditionType>
        <rules>
          <rule>
            <funapp><name>a</name></funapp>
            <funapp><name>f</name><funapp><name>a</name></funapp></funapp>
          </rule>
        </rules>
      </ctrs>
      <infeasibilityQuery><rule><var>x</var><funapp><name>a</name></funapp></rule></infeasibilityQuery>
    </infeasibilityInput>
  </input>
  <property><infeasibility/></property>
  <answer><yes/></answer>
  <proof>
    <infeasibilityProof>
      <infeasibleEquation>
        <rule><var>x</var><funapp><name>a</name></funapp></rule>
        <nonreachabilityProof>
          <nonreachableCorewritePair>
            <interpretation>
              <type><polynomial><domain><negativeIntegers/></domain><degree>2</degree></polynomial></type>
              <interpret><name>f</name><arity>1</arity><sum><variable>1</variable><integer>-1</integer></sum></interpret>
            </interpretation>
          </nonreachableCorewritePair>
        </nonreachabilityProof>
      </infeasibleEquation>
    </infeasibilityProof>
  </proof>
</certificationProblem>
