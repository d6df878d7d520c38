<?xml version="1.0"?>
<!-- CERTIFIED: the cap clashes
     f(a) == g(x)  in  a -> b -->
<certificationProblem>
  <cpfVersion>3.0</cpfVersion>
  <lookupTables/>
  <input>
    <infeasibilityInput>
      <ctrs>
        <conditionType><oriented/></conditionType>
        <rules><rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule></rules>
      </ctrs>
      <infeasibilityQuery>
        <rule>
          <funapp><name>f</name><funapp><name>a</name></funapp></funapp>
          <funapp><name>g</name><var>x</var></funapp>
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
          <funapp><name>g</name><var>x</var></funapp>
        </rule>
        <nonreachabilityProof><nonreachableTcap/></nonreachabilityProof>
      </infeasibleEquation>
    </infeasibilityProof>
  </proof>
</certificationProblem>
