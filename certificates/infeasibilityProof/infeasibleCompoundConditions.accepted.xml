<?xml version="1.0"?>
<!-- CERTIFIED: a variable would be two constants
     a == x; b == x  in  the empty system -->
<certificationProblem>
  <cpfVersion>3.0</cpfVersion>
  <lookupTables/>
  <input>
    <infeasibilityInput>
      <ctrs><conditionType><oriented/></conditionType><rules/></ctrs>
      <infeasibilityQuery>
        <rule><funapp><name>a</name></funapp><var>x</var></rule>
        <rule><funapp><name>b</name></funapp><var>x</var></rule>
      </infeasibilityQuery>
    </infeasibilityInput>
  </input>
  <property><infeasibility/></property>
  <answer><yes/></answer>
  <proof>
    <infeasibilityProof>
      <infeasibleCompoundConditions>
        <name>all</name>
        <nonreachabilityProof><nonreachableTcap/></nonreachabilityProof>
      </infeasibleCompoundConditions>
    </infeasibilityProof>
  </proof>
</certificationProblem>
