<?xml version="1.0"?>
<!-- CERTIFIED: two of three conditions
     a == x; c == c; b == x  in  the empty system -->
<certificationProblem>
  <cpfVersion>3.0</cpfVersion>
  <lookupTables/>
  <input>
    <infeasibilityInput>
      <ctrs><conditionType><oriented/></conditionType><rules/></ctrs>
      <infeasibilityQuery>
        <rule><funapp><name>a</name></funapp><var>x</var></rule>
        <rule><funapp><name>c</name></funapp><funapp><name>c</name></funapp></rule>
        <rule><funapp><name>b</name></funapp><var>x</var></rule>
      </infeasibilityQuery>
    </infeasibilityInput>
  </input>
  <property><infeasibility/></property>
  <answer><yes/></answer>
  <proof>
    <infeasibilityProof>
      <infeasibleSubset>
        <rules>
          <rule><funapp><name>b</name></funapp><var>x</var></rule>
          <rule><funapp><name>a</name></funapp><var>x</var></rule>
        </rules>
        <infeasibilityProof>
          <infeasibleCompoundConditions>
            <name>all</name>
            <nonreachabilityProof><nonreachableTcap/></nonreachabilityProof>
          </infeasibleCompoundConditions>
        </infeasibilityProof>
      </infeasibleSubset>
    </infeasibilityProof>
  </proof>
</certificationProblem>
