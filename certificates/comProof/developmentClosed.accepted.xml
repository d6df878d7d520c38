<?xml version="1.0"?>
<!-- CERTIFIED: a multistep on each side
     a -> f(b); k(x) -> g(x); c -> d  and  a -> k(c); f(x) -> g(x); b -> d -->
<certificationProblem>
  <cpfVersion>3.0</cpfVersion>
  <lookupTables/>
  <input>
    <twoTrsWithSignature>
      <signature><symbol><name>a</name><arity>0</arity></symbol><symbol><name>f</name><arity>1</arity></symbol><symbol><name>b</name><arity>0</arity></symbol><symbol><name>k</name><arity>1</arity></symbol><symbol><name>g</name><arity>1</arity></symbol><symbol><name>c</name><arity>0</arity></symbol><symbol><name>d</name><arity>0</arity></symbol></signature>
      <trs>
        <rules>
          <rule>
            <funapp><name>a</name></funapp>
            <funapp><name>f</name><funapp><name>b</name></funapp></funapp>
          </rule>
          <rule><funapp><name>k</name><var>x</var></funapp><funapp><name>g</name><var>x</var></funapp></rule>
          <rule><funapp><name>c</name></funapp><funapp><name>d</name></funapp></rule>
        </rules>
      </trs>
      <trs>
        <rules>
          <rule>
            <funapp><name>a</name></funapp>
            <funapp><name>k</name><funapp><name>c</name></funapp></funapp>
          </rule>
          <rule><funapp><name>f</name><var>x</var></funapp><funapp><name>g</name><var>x</var></funapp></rule>
          <rule><funapp><name>b</name></funapp><funapp><name>d</name></funapp></rule>
        </rules>
      </trs>
    </twoTrsWithSignature>
  </input>
  <property><commutation/></property>
  <answer><yes/></answer>
  <proof>
    <comProof><developmentClosed><joinAutoBfs>-1</joinAutoBfs></developmentClosed></comProof>
  </proof>
</certificationProblem>
