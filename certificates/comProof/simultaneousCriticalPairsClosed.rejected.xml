<?xml version="1.0"?>
<!-- REJECTED (notJoinable): the join uses the wrong system
     a -> b; b -> c  and  a -> c -->
<certificationProblem>
  <cpfVersion>3.0</cpfVersion>
  <lookupTables/>
  <input>
    <twoTrsWithSignature>
      <signature><symbol><name>a</name><arity>0</arity></symbol><symbol><name>b</name><arity>0</arity></symbol><symbol><name>c</name><arity>0</arity></symbol></signature>
      <trs>
        <rules>
          <rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule>
          <rule><funapp><name>b</name></funapp><funapp><name>c</name></funapp></rule>
        </rules>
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
      <simultaneousCriticalPairsClosed><joinAutoBfs>2</joinAutoBfs></simultaneousCriticalPairsClosed>
    </comProof>
  </proof>
</certificationProblem>
