<?xml version="1.0"?>
<!-- REJECTED (mayBeReachable): the first term is reached
     b == z; a == z  in  a -> b -->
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
        <rule><funapp><name>b</name></funapp><var>z</var></rule>
        <rule><funapp><name>a</name></funapp><var>z</var></rule>
      </infeasibilityQuery>
    </infeasibilityInput>
  </input>
  <property><infeasibility/></property>
  <answer><yes/></answer>
  <proof>
    <infeasibilityProof>
      <infeasibleRhssEqual>
        <funapp><name>b</name></funapp>
        <funapp><name>a</name></funapp>
        <var>z</var>
        <nonjoinabilityProof>
          <nonjoinableGroundNF>
            <nonreachabilityProof><nonreachableTcap/></nonreachabilityProof>
          </nonjoinableGroundNF>
        </nonjoinabilityProof>
      </infeasibleRhssEqual>
    </infeasibilityProof>
  </proof>
</certificationProblem>
