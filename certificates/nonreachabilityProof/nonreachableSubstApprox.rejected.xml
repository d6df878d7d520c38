<?xml version="1.0"?>
<!-- REJECTED (ruleNotApproximated): a rule is left out
     c == d  in  a -> b; c -> d -->
<certificationProblem>
  <cpfVersion>3.0</cpfVersion>
  <lookupTables/>
  <input>
    <infeasibilityInput>
      <ctrs>
        <conditionType><oriented/></conditionType>
        <rules>
          <rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule>
          <rule><funapp><name>c</name></funapp><funapp><name>d</name></funapp></rule>
        </rules>
      </ctrs>
      <infeasibilityQuery>
        <rule><funapp><name>c</name></funapp><funapp><name>d</name></funapp></rule>
      </infeasibilityQuery>
    </infeasibilityInput>
  </input>
  <property><infeasibility/></property>
  <answer><yes/></answer>
  <proof>
    <infeasibilityProof>
      <infeasibleEquation>
        <rule><funapp><name>c</name></funapp><funapp><name>d</name></funapp></rule>
        <nonreachabilityProof>
          <nonreachableSubstApprox>
            <rules><rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule></rules>
            <nonreachabilityProof><nonreachableTcap/></nonreachabilityProof>
          </nonreachableSubstApprox>
        </nonreachabilityProof>
      </infeasibleEquation>
    </infeasibilityProof>
  </proof>
</certificationProblem>
