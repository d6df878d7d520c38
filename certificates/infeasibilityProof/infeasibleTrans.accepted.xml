<?xml version="1.0"?>
<!-- CERTIFIED: the ends are not connected
     a == x; x == b  in  b -> a -->
<certificationProblem>
  <cpfVersion>3.0</cpfVersion>
  <lookupTables/>
  <input>
    <infeasibilityInput>
      <ctrs>
        <conditionType><oriented/></conditionType>
        <rules><rule><funapp><name>b</name></funapp><funapp><name>a</name></funapp></rule></rules>
      </ctrs>
      <infeasibilityQuery>
        <rule><funapp><name>a</name></funapp><var>x</var></rule>
        <rule><var>x</var><funapp><name>b</name></funapp></rule>
      </infeasibilityQuery>
    </infeasibilityInput>
  </input>
  <property><infeasibility/></property>
  <answer><yes/></answer>
  <proof>
    <infeasibilityProof>
      <infeasibleTrans>
        <funapp><name>a</name></funapp>
        <var>x</var>
        <funapp><name>b</name></funapp>
        <nonreachabilityProof><nonreachableTcap/></nonreachabilityProof>
      </infeasibleTrans>
    </infeasibilityProof>
  </proof>
</certificationProblem>
