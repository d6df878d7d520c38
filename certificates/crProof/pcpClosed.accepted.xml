<?xml version="1.0"?>
<!-- CERTIFIED: both kinds of pair close by search
     a -> b; f(a) -> c; f(b) -> c -->
<certificationProblem>
  <cpfVersion>3.0</cpfVersion>
  <lookupTables/>
  <input>
    <trsWithSignature>
      <signature><symbol><name>a</name><arity>0</arity></symbol><symbol><name>b</name><arity>0</arity></symbol><symbol><name>f</name><arity>1</arity></symbol><symbol><name>c</name><arity>0</arity></symbol></signature>
      <trs>
        <rules>
          <rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule>
          <rule>
            <funapp><name>f</name><funapp><name>a</name></funapp></funapp>
            <funapp><name>c</name></funapp>
          </rule>
          <rule>
            <funapp><name>f</name><funapp><name>b</name></funapp></funapp>
            <funapp><name>c</name></funapp>
          </rule>
        </rules>
      </trs>
    </trsWithSignature>
  </input>
  <property><confluence/></property>
  <answer><yes/></answer>
  <proof>
    <crProof>
      <pcpClosed>
        <ordinaryCriticalPairs><joinAutoBfs>1</joinAutoBfs></ordinaryCriticalPairs>
        <parallelCriticalPairs><joinAutoBfs>1</joinAutoBfs></parallelCriticalPairs>
      </pcpClosed>
    </crProof>
  </proof>
</certificationProblem>
