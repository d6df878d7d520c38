<?xml version="1.0"?>
<!-- REJECTED (notJoinable): it holds only this way round
     a -> b; c -> f(b)  and  f(a) -> c -->
<certificationProblem>
  <cpfVersion>3.0</cpfVersion>
  <lookupTables/>
  <input>
    <twoTrsWithSignature>
      <signature><symbol><name>a</name><arity>0</arity></symbol><symbol><name>b</name><arity>0</arity></symbol><symbol><name>c</name><arity>0</arity></symbol><symbol><name>f</name><arity>1</arity></symbol></signature>
      <trs>
        <rules>
          <rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule>
          <rule>
            <funapp><name>c</name></funapp>
            <funapp><name>f</name><funapp><name>b</name></funapp></funapp>
          </rule>
        </rules>
      </trs>
      <trs>
        <rules>
          <rule>
            <funapp><name>f</name><funapp><name>a</name></funapp></funapp>
            <funapp><name>c</name></funapp>
          </rule>
        </rules>
      </trs>
    </twoTrsWithSignature>
  </input>
  <property><commutation/></property>
  <answer><yes/></answer>
  <proof>
    <comProof>
      <swapTRSs>
        <comProof><parallelClosed><joinAutoBfs>-1</joinAutoBfs></parallelClosed></comProof>
      </swapTRSs>
    </comProof>
  </proof>
</certificationProblem>
