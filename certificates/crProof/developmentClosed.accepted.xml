<?xml version="1.0"?>
<!-- CERTIFIED: a multistep contracts nested redexes
     f(a) -> k(c); a -> g(b); f(g(x)) -> k(x); b -> c -->
<certificationProblem>
  <cpfVersion>3.0</cpfVersion>
  <lookupTables/>
  <input>
    <trsWithSignature>
      <signature><symbol><name>f</name><arity>1</arity></symbol><symbol><name>a</name><arity>0</arity></symbol><symbol><name>k</name><arity>1</arity></symbol><symbol><name>c</name><arity>0</arity></symbol><symbol><name>g</name><arity>1</arity></symbol><symbol><name>b</name><arity>0</arity></symbol></signature>
      <trs>
        <rules>
          <rule>
            <funapp><name>f</name><funapp><name>a</name></funapp></funapp>
            <funapp><name>k</name><funapp><name>c</name></funapp></funapp>
          </rule>
          <rule>
            <funapp><name>a</name></funapp>
            <funapp><name>g</name><funapp><name>b</name></funapp></funapp>
          </rule>
          <rule>
            <funapp><name>f</name><funapp><name>g</name><var>x</var></funapp></funapp>
            <funapp><name>k</name><var>x</var></funapp>
          </rule>
          <rule><funapp><name>b</name></funapp><funapp><name>c</name></funapp></rule>
        </rules>
      </trs>
    </trsWithSignature>
  </input>
  <property><confluence/></property>
  <answer><yes/></answer>
  <proof>
    <crProof><developmentClosed><joinAutoBfs>-1</joinAutoBfs></developmentClosed></crProof>
  </proof>
</certificationProblem>
