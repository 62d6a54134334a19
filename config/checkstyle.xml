<?xml version="1.0"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN"
    "https://checkstyle.org/dtds/configuration_1_3.dtd">
<module name="Checker">
  <property name="charset" value="UTF-8"/>
  <module name="FileTabCharacter"/>
  <module name="NewlineAtEndOfFile"/>
  <module name="LineLength">
    <property name="max" value="130"/>
  </module>
  <module name="RegexpSingleline">
    <property name="format" value="\s+$"/>
    <property name="message" value="Trailing space."/>
  </module>
  <module name="SuppressionSingleFilter">
    <property name="files" value="src[/\\]test[/\\]"/>
    <property name="checks" value="MissingJavadocType"/>
  </module>
  <module name="SuppressionSingleFilter">
    <property name="files" value="^(?!.*[/\\]main[/\\]java[/\\]org[/\\]bcoloring[/\\]io[/\\])"/>
    <property name="id" value="guesses"/>
  </module>
  <module name="TreeWalker">
    <module name="AvoidStarImport"/>
    <module name="UnusedImports"/>
    <module name="RedundantImport"/>
    <module name="UnusedLocalVariable"/>
    <module name="NeedBraces"/>
    <module name="LeftCurly"/>
    <module name="OneStatementPerLine"/>
    <module name="MultipleVariableDeclarations"/>
    <module name="ModifierOrder"/>
    <module name="EqualsHashCode"/>
    <module name="StringLiteralEquality"/>
    <module name="SimplifyBooleanExpression"/>
    <module name="BooleanExpressionComplexity">
      <property name="max" value="6"/>
      <property name="tokens" value="LAND, LOR"/>
    </module>
    <!-- Under io a condition is mostly a guess about a file, whose parts need names. -->
    <module name="BooleanExpressionComplexity">
      <property name="id" value="guesses"/>
      <property name="max" value="4"/>
      <property name="tokens" value="LAND, LOR"/>
    </module>
    <module name="FallThrough"/>
    <module name="EmptyCatchBlock"/>
    <module name="HideUtilityClassConstructor"/>
    <module name="OneTopLevelClass"/>
    <module name="WhitespaceAfter"/>
    <module name="MissingJavadocType"/>
    <!-- A contract speaks of a parameter's value on entry, so a parameter keeps it. -->
    <module name="ParameterAssignment"/>
    <module name="TypeName"/>
    <module name="ConstantName"/>
    <!-- A name may also be one of the paper's capital letters, with a suffix: S, DPrime, KStar, W0. -->
    <module name="MethodName">
      <property name="format" value="^([a-z]|[A-Z](?![a-z]{2}))[a-zA-Z0-9]*$"/>
    </module>
    <module name="MemberName">
      <property name="format" value="^([a-z]|[A-Z](?![a-z]{2}))[a-zA-Z0-9]*$"/>
    </module>
    <module name="ParameterName">
      <property name="format" value="^([a-z]|[A-Z](?![a-z]{2}))[a-zA-Z0-9]*$"/>
    </module>
    <module name="LocalVariableName">
      <property name="format" value="^([a-z]|[A-Z](?![a-z]{2}))[a-zA-Z0-9]*$"/>
    </module>
  </module>
</module>
