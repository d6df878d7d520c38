<?xml version="1.0"?>
<!-- REJECTED (notTheRulesLabelledZero): C lacks a rule
     a -> b  and  a -> c -->
<certificationProblem>
  <cpfVersion>3.0</cpfVersion>
  <lookupTables/>
  <input>
    <twoTrsWithSignature>
      <signature><symbol><name>a</name><arity>0</arity></symbol><symbol><name>b</name><arity>0</arity></symbol><symbol><name>c</name><arity>0</arity></symbol></signature>
      <trs>
        <rules><rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule></rules>
      </trs>
      <trs>
        <rules><rule><funapp><name>a</name></funapp><funapp><name>c</name></funapp></rule></rules>
      </trs>
    </twoTrsWithSignature>
  </input>
  <property><commutation/></property>
  <answer><yes/></answer>
  <proof>
    <comProof>
      <compositionalPcpRuleLabeling>
        <ruleLabelingFunction/>
        <ruleLabelingFunction/>
        <joinsRS><joinAutoBfs>1</joinAutoBfs></joinsRS>
        <joinsSR><joinAutoBfs>1</joinAutoBfs></joinsSR>
        <trs><rules/></trs>
        <trs>
          <rules><rule><funapp><name>a</name></funapp><funapp><name>c</name></funapp></rule></rules>
        </trs>
        <comProof><parallelClosed><joinAutoBfs>-1</joinAutoBfs></parallelClosed></comProof>
      </compositionalPcpRuleLabeling>
    </comProof>
  </proof>
</certificationProblem>
