<?xml version="1.0"?>
<!-- CERTIFIED: all overlaps are trivial
     or(x,t) -> t; or(t,x) -> t; or(f,f) -> f -->
<certificationProblem>
  <cpfVersion>3.0</cpfVersion>
  <lookupTables/>
  <input>
    <trsWithSignature>
      <signature><symbol><name>or</name><arity>2</arity></symbol><symbol><name>t</name><arity>0</arity></symbol><symbol><name>f</name><arity>0</arity></symbol></signature>
      <trs>
        <rules>
          <rule>
            <funapp><name>or</name><var>x</var><funapp><name>t</name></funapp></funapp>
            <funapp><name>t</name></funapp>
          </rule>
          <rule>
            <funapp><name>or</name><funapp><name>t</name></funapp><var>x</var></funapp>
            <funapp><name>t</name></funapp>
          </rule>
          <rule>
            <funapp><name>or</name><funapp><name>f</name></funapp><funapp><name>f</name></funapp></funapp>
            <funapp><name>f</name></funapp>
          </rule>
        </rules>
      </trs>
    </trsWithSignature>
  </input>
  <property><confluence/></property>
  <answer><yes/></answer>
  <proof><crProof><orthogonal/></crProof></proof>
</certificationProblem>
