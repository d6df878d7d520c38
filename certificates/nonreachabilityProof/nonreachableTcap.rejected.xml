<?xml version="1.0"?>
<!-- REJECTED (mayBeReachable): a variable stands for a redex
     f(x) == b  in  f(a) -> b -->
<certificationProblem>
  <cpfVersion>3.0</cpfVersion>
  <lookupTables/>
  <input>
    <infeasibilityInput>
      <ctrs>
        <conditionType><oriented/></conditionType>
        <rules>
          <rule>
            <funapp><name>f</name><funapp><name>a</name></funapp></funapp>
            <funapp><name>b</name></funapp>
          </rule>
        </rules>
      </ctrs>
      <infeasibilityQuery>
        <rule><funapp><name>f</name><var>x</var></funapp><funapp><name>b</name></funapp></rule>
      </infeasibilityQuery>
    </infeasibilityInput>
  </input>
  <property><infeasibility/></property>
  <answer><yes/></answer>
  <proof>
    <infeasibilityProof>
      <infeasibleEquation>
        <rule><funapp><name>f</name><var>x</var></funapp><funapp><name>b</name></funapp></rule>
        <nonreachabilityProof><nonreachableTcap/></nonreachabilityProof>
      </infeasibleEquation>
    </infeasibilityProof>
  </proof>
</certificationProblem>
