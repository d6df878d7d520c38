<?xml version="1.0"?>
<!-- REJECTED (unknownCondition): the first link is missing
     a == y; x == b  in  the empty system -->
<certificationProblem>
  <cpfVersion>3.0</cpfVersion>
  <lookupTables/>
  <input>
    <infeasibilityInput>
      <ctrs><conditionType><oriented/></conditionType><rules/></ctrs>
      <infeasibilityQuery>
        <rule><funapp><name>a</name></funapp><var>y</var></rule>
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
