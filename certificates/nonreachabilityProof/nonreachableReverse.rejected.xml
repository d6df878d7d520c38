<?xml version="1.0"?>
<!-- REJECTED (mayBeReachable): a collapsing rule gets a variable left side
     f(a) == a  in  f(x) -> x -->
<certificationProblem>
  <cpfVersion>3.0</cpfVersion>
  <lookupTables/>
  <input>
    <infeasibilityInput>
      <ctrs>
        <conditionType><oriented/></conditionType>
        <rules><rule><funapp><name>f</name><var>x</var></funapp><var>x</var></rule></rules>
      </ctrs>
      <infeasibilityQuery>
        <rule>
          <funapp><name>f</name><funapp><name>a</name></funapp></funapp>
          <funapp><name>a</name></funapp>
        </rule>
      </infeasibilityQuery>
    </infeasibilityInput>
  </input>
  <property><infeasibility/></property>
  <answer><yes/></answer>
  <proof>
    <infeasibilityProof>
      <infeasibleEquation>
        <rule>
          <funapp><name>f</name><funapp><name>a</name></funapp></funapp>
          <funapp><name>a</name></funapp>
        </rule>
        <nonreachabilityProof>
          <nonreachableReverse>
            <nonreachabilityProof><nonreachableTcap/></nonreachabilityProof>
          </nonreachableReverse>
        </nonreachabilityProof>
      </infeasibleEquation>
    </infeasibilityProof>
  </proof>
</certificationProblem>
