<?xml version="1.0"?>
<!-- REJECTED (notJoinable): only a peak with two redexes does not close
     f(a,a) -> c; f(b,x) -> f(x,x); f(x,b) -> f(x,x); a -> b -->
<certificationProblem>
  <cpfVersion>3.0</cpfVersion>
  <lookupTables/>
  <input>
    <trsWithSignature>
      <signature><symbol><name>f</name><arity>2</arity></symbol><symbol><name>a</name><arity>0</arity></symbol><symbol><name>c</name><arity>0</arity></symbol><symbol><name>b</name><arity>0</arity></symbol></signature>
      <trs>
        <rules>
          <rule>
            <funapp><name>f</name><funapp><name>a</name></funapp><funapp><name>a</name></funapp></funapp>
            <funapp><name>c</name></funapp>
          </rule>
          <rule>
            <funapp><name>f</name><funapp><name>b</name></funapp><var>x</var></funapp>
            <funapp><name>f</name><var>x</var><var>x</var></funapp>
          </rule>
          <rule>
            <funapp><name>f</name><var>x</var><funapp><name>b</name></funapp></funapp>
            <funapp><name>f</name><var>x</var><var>x</var></funapp>
          </rule>
          <rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule>
        </rules>
      </trs>
    </trsWithSignature>
  </input>
  <property><confluence/></property>
  <answer><yes/></answer>
  <proof>
    <crProof>
      <simultaneousCriticalPairsClosed><joinAutoBfs>3</joinAutoBfs></simultaneousCriticalPairsClosed>
    </crProof>
  </proof>
</certificationProblem>
