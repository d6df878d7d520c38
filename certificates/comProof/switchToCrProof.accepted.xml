<?xml version="1.0"?>
<!-- CERTIFIED: the systems are equal up to renaming
     f(x) -> x; a -> b  and  a -> b; f(y) -> y -->
<certificationProblem>
  <cpfVersion>3.0</cpfVersion>
  <lookupTables/>
  <input>
    <twoTrsWithSignature>
      <signature><symbol><name>f</name><arity>1</arity></symbol><symbol><name>a</name><arity>0</arity></symbol><symbol><name>b</name><arity>0</arity></symbol></signature>
      <trs>
        <rules>
          <rule><funapp><name>f</name><var>x</var></funapp><var>x</var></rule>
          <rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule>
        </rules>
      </trs>
      <trs>
        <rules>
          <rule><funapp><name>a</name></funapp><funapp><name>b</name></funapp></rule>
          <rule><funapp><name>f</name><var>y</var></funapp><var>y</var></rule>
        </rules>
      </trs>
    </twoTrsWithSignature>
  </input>
  <property><commutation/></property>
  <answer><yes/></answer>
  <proof>
    <comProof><switchToCrProof><crProof><orthogonal/></crProof></switchToCrProof></comProof>
  </proof>
</certificationProblem>
