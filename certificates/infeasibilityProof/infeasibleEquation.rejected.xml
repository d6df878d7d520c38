<?xml version="1.0"?>
<!-- REJECTED (unknownCondition): the condition is reversed
     b == a  in  b -> a -->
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
        <rule><funapp><name>b</name></funapp><funapp><name>a</name></funapp></rule>
      </infeasibilityQuery>
    </infeasibilityInput>
  </input>
  <property><infeasibility/></property>
  <answer><yes/></answer>
  <proof>
    <infeasibilityProof>
      <infeasibleEquation>
        <rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule>
        <nonreachabilityProof><nonreachableTcap/></nonreachabilityProof>
      </infeasibleEquation>
    </infeasibilityProof>
  </proof>
</certificationProblem>
