<?xml version="1.0"?>
<!-- CERTIFIED: the inner result rewrites to the outer one
     f(a) -> g(c,c); a -> b; f(b) -> g(c,c) -->
<certificationProblem>
  <cpfVersion>3.0</cpfVersion>
  <lookupTables/>
  <input>
    <trsWithSignature>
      <signature><symbol><name>f</name><arity>1</arity></symbol><symbol><name>a</name><arity>0</arity></symbol><symbol><name>g</name><arity>2</arity></symbol><symbol><name>c</name><arity>0</arity></symbol><symbol><name>b</name><arity>0</arity></symbol></signature>
      <trs>
        <rules>
          <rule>
            <funapp><name>f</name><funapp><name>a</name></funapp></funapp>
            <funapp><name>g</name><funapp><name>c</name></funapp><funapp><name>c</name></funapp></funapp>
          </rule>
          <rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule>
          <rule>
            <funapp><name>f</name><funapp><name>b</name></funapp></funapp>
            <funapp><name>g</name><funapp><name>c</name></funapp><funapp><name>c</name></funapp></funapp>
          </rule>
        </rules>
      </trs>
    </trsWithSignature>
  </input>
  <property><confluence/></property>
  <answer><yes/></answer>
  <proof><crProof><parallelClosed><joinAutoBfs>-1</joinAutoBfs></parallelClosed></crProof></proof>
</certificationProblem>
