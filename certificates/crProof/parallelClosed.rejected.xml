<?xml version="1.0"?>
<!-- REJECTED (notJoinable): an inner pair closes only as a root pair may
     a -> c; b -> d; f(a) -> f(b); f(b) -> f(a) -->
<certificationProblem>
  <cpfVersion>3.0</cpfVersion>
  <lookupTables/>
  <input>
    <trsWithSignature>
      <signature><symbol><name>a</name><arity>0</arity></symbol><symbol><name>c</name><arity>0</arity></symbol><symbol><name>b</name><arity>0</arity></symbol><symbol><name>d</name><arity>0</arity></symbol><symbol><name>f</name><arity>1</arity></symbol></signature>
      <trs>
        <rules>
          <rule><funapp><name>a</name></funapp><funapp><name>c</name></funapp></rule>
          <rule><funapp><name>b</name></funapp><funapp><name>d</name></funapp></rule>
          <rule>
            <funapp><name>f</name><funapp><name>a</name></funapp></funapp>
            <funapp><name>f</name><funapp><name>b</name></funapp></funapp>
          </rule>
          <rule>
            <funapp><name>f</name><funapp><name>b</name></funapp></funapp>
            <funapp><name>f</name><funapp><name>a</name></funapp></funapp>
          </rule>
        </rules>
      </trs>
    </trsWithSignature>
  </input>
  <property><confluence/></property>
  <answer><yes/></answer>
  <proof><crProof><parallelClosed><joinAutoBfs>3</joinAutoBfs></parallelClosed></crProof></proof>
</certificationProblem>
