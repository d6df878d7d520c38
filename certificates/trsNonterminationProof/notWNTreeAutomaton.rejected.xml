<?xml version="1.0"?>
<!-- REJECTED (normalFormAccepted): a normal form is accepted
     f(x) -> f(g(x)) -->
<certificationProblem>
  <cpfVersion>3.0</cpfVersion>
  <lookupTables/>
  <input>
    <trsInput>
      <trs>
        <rules>
          <rule>
            <funapp><name>f</name><var>x</var></funapp>
            <funapp><name>f</name><funapp><name>g</name><var>x</var></funapp></funapp>
          </rule>
        </rules>
      </trs>
    </trsInput>
  </input>
  <property><termination/></property>
  <answer><no/></answer>
  <proof>
    <trsNonterminationProof>
      <notWNTreeAutomaton>
        <treeAutomaton>
          <finalStates><state>1</state><state>2</state></finalStates>
          <transitions>
            <transition><lhs><name>a</name></lhs><rhs><state>1</state></rhs></transition>
            <transition><lhs><name>g</name><state>1</state></lhs><rhs><state>1</state></rhs></transition>
            <transition><lhs><name>f</name><state>1</state></lhs><rhs><state>2</state></rhs></transition>
          </transitions>
        </treeAutomaton>
        <criterion><compatibility/></criterion>
      </notWNTreeAutomaton>
    </trsNonterminationProof>
  </proof>
</certificationProblem>
