<?xml version="1.0"?>
<!-- REJECTED (mayBeReachable): one constant reaches the other
     a == x; b == x  in  a -> b | c == c -->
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
            <funapp><name>b</name></funapp>
            <conditions>
              <condition><funapp><name>c</name></funapp><funapp><name>c</name></funapp></condition>
            </conditions>
          </rule>
        </rules>
      </ctrs>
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
